/** Fixed and floating point (chapter 9). */
package dsplab.fixedpoint;
