/** Image processing (chapter 13). */
package dsplab.image;
