/** The DFT and the FFT, spectra, spectrograms and windows (chapter 4). */
package dsplab.spectrum;
