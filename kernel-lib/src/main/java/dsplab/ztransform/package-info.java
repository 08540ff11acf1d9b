/** The z-transform, its inverse, and systems as transfer functions (chapters 5 and 6). */
package dsplab.ztransform;
