/** Shared by the library's own packages. Not for notebooks: it may change in any release. */
package dsplab.internal;
