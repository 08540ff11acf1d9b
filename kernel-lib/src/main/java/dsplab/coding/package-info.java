/** Speech and audio coding (chapter 11). */
package dsplab.coding;
