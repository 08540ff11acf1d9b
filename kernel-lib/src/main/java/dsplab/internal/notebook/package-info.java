/** Jupyter's file format, for the checks and the commands. It may change in any release. */
package dsplab.internal.notebook;
