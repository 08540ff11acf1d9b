/** The only code that knows a Jupyter kernel. */
package dsplab.jupyter;
