/** Signals from and to files, and the course's own recordings. */
package dsplab.io;
