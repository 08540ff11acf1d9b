/** What the checks of an exercise are written with. Start at {@link dsplab.exercise.Checks}. */
package dsplab.exercise;
