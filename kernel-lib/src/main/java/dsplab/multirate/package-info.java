/** Changing the sample rate (chapter 12). */
package dsplab.multirate;
