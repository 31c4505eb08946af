package org.metis.assign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;

class StrategiesTest {
  @TempDir Path folder;

  enum Mood {
    VERY_CALM,
    HASTY
  }

  public static class MyIdea implements AssignmentStrategy {
    @Override
    public Assignment assign(RoadGraph graph, Demand demand, RunSettings run) {
      throw new AssertionError("not asked for");
    }
  }

  public static class Impostor extends MyIdea {
    @Override
    public String name() {
      return "metis";
    }
  }

  @Test
  void findsAnOutsidersStrategyUnderItsClassName() throws IOException {
    Strategies strategies = loadWith(MyIdea.class);

    assertThat(strategies.all())
        .extracting(AssignmentStrategy::name)
        .contains("metis", "my-idea")
        .isSorted();
    assertThat(strategies.create("my-idea", Map.of())).isInstanceOf(MyIdea.class);
    assertThat(new MyIdea().description()).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> strategies.create("my-idea", Map.of("p", "1")))
        .withMessage("strategy 'my-idea' has no parameter 'p'; there are none");
  }

  @Test
  void twoStrategiesCannotShareAName() {
    assertThatIllegalStateException()
        .isThrownBy(() -> loadWith(Impostor.class))
        .withMessageContaining("both called 'metis'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          METSI | p         | 1     | there is no strategy 'METSI'; did you mean 'metis'?
          metis | epsilom   | 1     | has no parameter 'epsilom'; did you mean 'epsilon'?
          metis | maxdetour | 1     | did you mean 'maxDetour'?
          metis | p         | -1    | penalty (p) must be at least 0, but was '-1'
          metis | p         | 0,5   | penalty (p) must be at least 0, but was '0,5'
          metis | p         | off   | penalty (p) must be at least 0, but was 'off'
          metis | p         | NaN   | but was 'NaN'
          metis | k         | 2.5   | alternatives (k) must be a whole number from 1 to 64, but was '2.5'
          metis | k         | 0     | but was '0'
          metis | k         | 65    | but was '65'
          metis | epsilon   | -0.1  | epsilon must be at least 0 and below 1, but was '-0.1'
          """)
  void saysWhatIsWrongWithASetting(String name, String key, String value, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Strategies.load().create(name, Map.of(key, value)))
        .withMessageContaining(message);
  }

  @Test
  void aParameterCannotBeSetUnderTwoNames() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Strategies.load().create("metis", Map.of("p", "1", "penalty", "2")))
        .withMessage("penalty (p) is set twice");
  }

  @Test
  void parametersDescribeAndParseThemselves() {
    Parameter<Mood> mood =
        Parameter.choice("mood", Mood.VERY_CALM).withDescription("how it drives");
    Parameter<Double> cap =
        Parameter.number("cap", Double.POSITIVE_INFINITY, 1, Double.POSITIVE_INFINITY);
    Parameter<Double> share = Parameter.number("share", 0.50, 0, 1);

    assertThat(List.of(mood.range(), mood.defaultText(), mood.description()))
        .containsExactly("very-calm or hasty", "very-calm", "how it drives");
    assertThat(mood.parse(" Very-Calm ")).isEqualTo(Mood.VERY_CALM);
    assertThat(cap.defaultText()).isEqualTo("off");
    assertThat(cap.parse("off")).isInfinite();
    assertThat(List.of(share.range(), share.defaultText()))
        .containsExactly("at least 0 and at most 1", "0.5");
    assertThat(List.of(share.parse("0"), share.parse("1e0"))).containsExactly(0.0, 1.0);
    assertThat(Parameter.integer("n", 1, 1, 2).parse("2")).isEqualTo(2);
    assertThatIllegalArgumentException().isThrownBy(() -> share.check(1.1));
    assertThatIllegalArgumentException().isThrownBy(() -> Parameter.number("bad", 0, 1, 2));
  }

  @ParameterizedTest
  @CsvSource({
    "kitten, sitting",
    "sittin, sitting",
    "xkitchen, kitchen",
    "ktchen, kitchen",
    "b, ab",
    "abcd, abce"
  })
  void theNearestNameTakesTheFewestEdits(String typed, String nearest) {
    List<String> names = List.of("abcdefg", "abce", "ab", "sitting", "kitchens-aplenty");
    List<String> known = typed.contains("ch") ? List.of("sitting", "kitchens", "kitchen") : names;

    assertThat(Spelling.advice(typed, known)).startsWith("did you mean '" + nearest + "'?");
  }

  private Strategies loadWith(Class<?> provider) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(AssignmentStrategy.class.getName()), provider.getName());
    try (var loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      return Strategies.load(loader);
    }
  }
}
