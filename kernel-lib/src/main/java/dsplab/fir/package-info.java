/**
 * FIR filter design: windows, frequency sampling, least squares and Parks-McClellan (chapter 7).
 * Inside the package ω is in radians a sample, 0 to π; every public method speaks Hz.
 */
package dsplab.fir;
