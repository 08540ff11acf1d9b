import dsplab.exercise.Check;
import dsplab.exercise.Checks;
import dsplab.exercise.Hidden;

class TinyChecks extends Checks {
  @Check(exercise = "twice", points = 1)
  void ofThree() {
    call("twice", 3.0).isCloseTo(6, 1e-9);
  }

  @Check(exercise = "twice", points = 2)
  @Hidden
  void secretCheck() {
    call("twice", -5.0).isCloseTo(-10, 1e-9);
  }
}
