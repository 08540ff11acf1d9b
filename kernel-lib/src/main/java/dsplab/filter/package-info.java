/** What a filter is asked to do, and whether it does: shared by FIR and IIR design. */
package dsplab.filter;
