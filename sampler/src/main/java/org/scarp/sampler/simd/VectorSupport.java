package org.scarp.sampler.simd;

import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.scarp.sampler.math.JavaOptions;

/**
 * Whether vector code is quick in this process. Unless Java's top compiler turns it into the
 * processor's own instructions, it is far slower than the plain code, which gives the same bits.
 */
public final class VectorSupport {
  /** With fewer, there are under four floats to a register. */
  private static final int LEAST_VECTOR_BYTES = 16;

  private static final Optional<String> OBSTACLE =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
          ? obstacle(JavaOptions::get)
          : Optional.of(
              "its vector module is not loaded. Start Java with --add-modules=jdk.incubator.vector");

  static {
    if (OBSTACLE.isEmpty()) {
      VectorOperations.useEachOnce();
    }
  }

  private VectorSupport() {}

  public static boolean isQuick() {
    return OBSTACLE.isEmpty();
  }

  /** Why not, and what mends it. */
  public static Optional<String> fallbackReason() {
    return OBSTACLE.map(
        why ->
            "Checks are about ten times slower or more, with the same results. Java cannot run Scarp's vector code here, since "
                + why
                + ".");
  }

  static Optional<String> obstacle(Function<String, Optional<String>> option) {
    BiPredicate<String, String> is = (name, value) -> option.apply(name).equals(Optional.of(value));
    // Only a HotSpot with C2 has this option.
    Optional<Long> vectorBytes = option.apply("MaxVectorSize").map(Long::parseLong);
    if (vectorBytes.isEmpty() || is.test("UseJVMCICompiler", "true")) {
      return Optional.of("it does not compile with HotSpot's C2. Use an OpenJDK");
    }
    if (is.test("UseCompiler", "false")
        || is.test("NeverActAsServerClassMachine", "true")
        || is.test("CompilationMode", "quick-only")
        || (is.test("TieredCompilation", "true") && !is.test("TieredStopAtLevel", "4"))) {
      return Optional.of(
          "its C2 compiler is off. Leave out options such as -Xint and -XX:TieredStopAtLevel");
    }
    if (!is.test("UseFMA", "true")) {
      return Optional.of(
          "the processor has no fused multiply-add, or -XX:-UseFMA hides it. A virtual machine may need its host's processor type");
    }
    return vectorBytes.get() < LEAST_VECTOR_BYTES
        ? Optional.of("its vector registers hold under 128 bits. Leave out -XX:MaxVectorSize")
        : Optional.empty();
  }
}
