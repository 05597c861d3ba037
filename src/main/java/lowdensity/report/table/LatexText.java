package lowdensity.report.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Any text as LaTeX that needs no package. What the standard fonts lack shows as its code point.
 */
final class LatexText {
  private static final Pattern LETTER_WITH_MARKS = Pattern.compile("(?s)(.)(\\p{Mn}*+)");

  /** Characters, each followed by what stands for it. */
  private static final Map<String, String> SYMBOLS =
      pairs(
          """
          # \\# $ \\$ % \\% & \\& _ \\_ { \\{ } \\} \\ \\textbackslash{} ~ \\textasciitilde{}
          ^ \\textasciicircum{} < $<$ > $>$ | $|$ [ {[} * {*} " ''
          ≤ $\\le$ ≥ $\\ge$ × $\\times$ ÷ $\\div$ − $-$ ± $\\pm$ ² $^2$ ³ $^3$ ° $^\\circ$
          · $\\cdot$ µ $\\mu$ – -- — --- ‘ ` ’ ' “ `` ” '' „ ,, … \\dots{} † \\dag{} ‡ \\ddag{} § \\S{}
          ß \\ss{} æ \\ae{} Æ \\AE{} œ \\oe{} Œ \\OE{} ø \\o{} Ø \\O{} ł \\l{} Ł \\L{} ı \\i{}
          α $\\alpha$ β $\\beta$ γ $\\gamma$ δ $\\delta$ ε $\\varepsilon$ ζ $\\zeta$ η $\\eta$
          θ $\\theta$ ι $\\iota$ κ $\\kappa$ λ $\\lambda$ μ $\\mu$ ν $\\nu$ ξ $\\xi$ ο $o$ π $\\pi$
          ρ $\\rho$ σ $\\sigma$ ς $\\varsigma$ τ $\\tau$ υ $\\upsilon$ φ $\\varphi$ χ $\\chi$
          ψ $\\psi$ ω $\\omega$ Α A Β B Γ $\\Gamma$ Δ $\\Delta$ Ε E Ζ Z Η H Θ $\\Theta$ Ι I Κ K
          Λ $\\Lambda$ Μ M Ν N Ξ $\\Xi$ Ο O Π $\\Pi$ Ρ P Σ $\\Sigma$ Τ T Υ $\\Upsilon$ Φ $\\Phi$
          Χ X Ψ $\\Psi$ Ω $\\Omega$
          """);

  /** Letters that only the T1 encoding has, which LaTeX knows without a package. */
  private static final Map<String, String> IN_T1 =
      pairs("ð \\dh Ð \\DH þ \\th Þ \\TH đ \\dj Đ \\DJ ŋ \\ng Ŋ \\NG");

  /** Combining marks by their code point, with their accent commands. */
  private static final Map<String, String> ACCENTS =
      pairs(
          "0300 ` 0301 ' 0302 ^ 0303 ~ 0304 = 0306 u 0307 . 0308 \" 030A r 030B H 030C v 0323 d"
              + " 0326 textcommabelow 0327 c 0328 k 0331 b");

  private LatexText() {}

  private static Map<String, String> pairs(String text) {
    return Pattern.compile("(\\S+) (\\S+)")
        .matcher(text)
        .results()
        .collect(Collectors.toUnmodifiableMap(pair -> pair.group(1), pair -> pair.group(2)));
  }

  static String of(String text) {
    String decomposed = Normalizer.normalize(text.replaceAll("(?U)\\s+", " "), Normalizer.Form.NFD);
    return LETTER_WITH_MARKS
        .matcher(decomposed)
        .replaceAll(found -> Matcher.quoteReplacement(letter(found.group(1), found.group(2))));
  }

  private static String letter(String base, String marks) {
    String text = IN_T1.containsKey(base) ? inT1(IN_T1.get(base)) : plain(base);
    for (int mark : marks.codePoints().toArray()) {
      String accent = ACCENTS.get(hex(mark));
      if (accent == null) {
        text += "(U+" + hex(mark) + ")";
      } else {
        String accented = "\\" + accent + "{" + text + "}";
        text = accent.equals("k") ? inT1(accented) : accented;
      }
    }
    return text;
  }

  private static String plain(String character) {
    return SYMBOLS.getOrDefault(
        character,
        character.matches("[ -~]") ? character : "(U+" + hex(character.codePointAt(0)) + ")");
  }

  private static String inT1(String command) {
    return "{\\fontencoding{T1}\\selectfont" + command + "}";
  }

  private static String hex(int codePoint) {
    return String.format(Locale.ROOT, "%04X", codePoint);
  }
}
