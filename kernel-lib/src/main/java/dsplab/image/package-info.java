/**
 * Image processing (chapter 13). Rows come before columns in every call, row 0 is at the top, and
 * levels run from 0 (black) to 255 (white).
 */
package dsplab.image;
