/**
 * Reaches a student's code: live in the kernel, or compiled afresh and run in a process of its own.
 * Not for notebooks: it may change in any release.
 */
package dsplab.exercise.code;
