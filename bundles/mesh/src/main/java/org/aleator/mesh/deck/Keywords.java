package org.aleator.mesh.deck;

import java.util.Arrays;
import java.util.List;
import org.aleator.mesh.abaqus.Card;

/**
 * Which keywords belong to the *MATERIAL or the section above them. A deck marks no block's end.
 */
final class Keywords {
  /** Prefixes of the options of a material. */
  private static final List<String> MATERIAL =
      words(
          """
          acoustic-medium anisotropic-hyperelastic anneal biaxial-test brittle cap- cast-iron clay- combined-test
          concrete conductivity creep crushable cycled-plastic cyclic-hardening damage- damping deformation-plasticity
          density depvar dielectric diffusivity drucker elastic electrical- eos expansion fail- fluid-constants
          heat-generation hyperelastic hyperfoam hypoelastic hysteresis inelastic-heat jointed joule kappa latent-heat
          low-density magnetic-permeability mohr moisture mullins ornl permeability piezoelectric planar-test plastic
          pore-fluid porous potential rate-dependent ratios shear- simple-shear solubility sorption specific-heat
          specific-gas superelastic swelling tensile-failure tension- triaxial trs uniaxial-test user-defined-field
          user-material user-output visco volumetric-test
          """);

  /** Prefixes of the keywords that commonly follow a material, and end it. */
  private static final List<String> MODEL =
      words(
          """
          amplitude assembly beam- boundary clearance connector contact coupling cyclic-symmetry dashpot design distribut
          element elset embedded end equation filter fluid-section fluid-behavior fluid-cavity frequency gap gasket heading
          initial instance mass material membrane mpc nodal node nonstructural normal nset orientation parameter part
          physical pre-tension preprint rebar restart rigid rotary section- shell- solid- spring step submodel surface
          system tie time-points transform user-element
          """);

  private static final List<String> SECTION =
      words(
          """
          beam-added beam-fluid beam-section-offset centroid hourglass rebar-layer section-points shear-center transverse-shear
          """);

  /** CalculiX gives these to the last material, whatever stands in between. */
  private static final List<String> DETACHED =
      words(
          """
          conductivity creep cyclic-hardening deformation-plasticity density depvar elastic electrical-conductivity
          expansion fluid-constants hyperelastic hyperfoam magnetic-permeability mohr plastic specific- user-material
          """);

  private Keywords() {}

  private static List<String> words(String text) {
    return Arrays.stream(text.strip().split("\\s+"))
        .map(word -> Card.word(word.replace('-', ' ')))
        .toList();
  }

  private static boolean among(List<String> prefixes, Card card) {
    return prefixes.stream().anyMatch(card.keyword()::startsWith);
  }

  static boolean isMaterialOption(Card card) {
    return among(MATERIAL, card) && card.find("ELSET").isEmpty();
  }

  static boolean endsMaterial(Card card) {
    return among(MODEL, card) || card.find("ELSET").isPresent();
  }

  static boolean isSectionOption(Card card) {
    return among(SECTION, card);
  }

  static boolean mayStandApart(Card card) {
    return among(DETACHED, card);
  }
}
