/** Adaptive filters (chapter 10). */
package dsplab.adaptive;
