/** The structures of delays, multipliers and adders that compute a transfer function. */
package dsplab.realization;
