package org.aleator.history.estimate;

import java.util.List;
import java.util.Optional;
import org.aleator.history.signal.Welch;
import org.aleator.history.spec.Channel;
import org.aleator.history.spec.Targets;

/** The channels that are measured: the targets' ones, and then those of the models. */
record Subjects(Targets targets, List<String> names, Welch welch) {
  /** Returns a channel if it is simulated and stationary, so that its targets can be compared. */
  Optional<Channel> target(int index) {
    return Optional.of(index)
        .filter(
            i ->
                i >= targets.known
                    && i < targets.channels.size()
                    && targets.inputs.study.settings().find("windows").isEmpty())
        .map(targets.channels::get)
        .filter(channel -> !channel.hasEnvelope());
  }

  /** Returns the frequency of one of Welch's bins. */
  double hertz(int bin) {
    return bin / (welch.segment() * targets.axis.step);
  }
}
