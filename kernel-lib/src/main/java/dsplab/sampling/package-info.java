/** From analog to digital and back: sampling, reconstruction and quantization (chapter 2). */
package dsplab.sampling;
