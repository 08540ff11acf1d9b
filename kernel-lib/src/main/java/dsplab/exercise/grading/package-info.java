/**
 * Runs checks and words their feedback, in a notebook and in the grader alike. Notebooks use {@link
 * dsplab.exercise.grading.Exercises}; the rest serves the commands, and may change in any release.
 */
package dsplab.exercise.grading;
