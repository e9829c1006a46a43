package org.patchbench.basis.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.patchbench.basis.Basis;
import org.patchbench.settings.Registry;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;

/** Bases from the literature, to start from or to compare with. Each is a {@link Formula}, and is saved as one. */
public enum PublishedBasis {
    BALL("Ball", "Said, A generalized Ball curve and its recursive algorithm, ACM TOG (1989)", """
            functions: ['(1−t)²', '2t(1−t)²', '2t²(1−t)', 't²']"""),
    TIMMER(
            "Timmer",
            "Ali, Karim, Dass, Skala, Saaban, Hasan and Hashim, on cubic Timmer triangular patches, Jurnal Teknologi",
            """
            functions: ['(1−2t)(1−t)²', '4t(1−t)²', '4t²(1−t)', '(2t−1)t²']"""),
    BEZIER_LIKE(
            "Cubic Bézier-like triangle, α β γ",
            "Karim, Saaban, Skala, Ghaffar, Nisar and Baleanu (2020), doi:10.1186/s13662-020-02598-w",
            """
            functions: ['u²(1+α(u−1))', 'v²(1+β(v−1))', 'w²(1+γ(w−1))', '(α+2)u²v', '(α+2)u²w',
                        '(β+2)v²u', '(β+2)v²w', '(γ+2)w²u', '(γ+2)w²v', '6uvw'],
            parameters: {'α': 0.5, 'β': 0.5, 'γ': 0.5}, ranges: {'α': [-1, 2], 'β': [-1, 2], 'γ': [-1, 2]}"""),
    Q_BEZIER("Q-Bézier, λ₁ λ₂ λ₃", "Hu, Bo and Qin (2017), doi:10.1186/s13660-017-1390-3", """
            functions: ['(1−t)³(1−λ₁t)', 't(1−t)²(3+λ₁−λ₁t+λ₂t)', 't²(1−t)(3−λ₂+λ₂t+λ₃t)', 't³(1−λ₃+λ₃t)'],
            parameters: {'λ1': 0.5, 'λ2': 0, 'λ3': 0.5}, ranges: {'λ1': [-2.5, 1], 'λ2': [-3, 3], 'λ3': [-2.5, 1]}"""),
    ALPHA_BETA(
            "αβ-Bernstein-like, real exponents",
            "Curve construction based on four αβ-Bernstein-like basis functions (2014), doi:10.1016/j.cam.2014.06.014",
            """
            functions: ['(1−t)^α', '1−3t²+2t³−(1−t)^α', '3t²−2t³−t^β', 't^β'],
            parameters: {'α': 4, 'β': 4}, ranges: {'α': [3, 8], 'β': [3, 8]}"""),
    CUBIC_TRIGONOMETRIC(
            "Cubic trigonometric, λ μ",
            "A generalized quasi cubic trigonometric Bernstein basis functions and its B-spline form (2021), doi:10.3390/math9101154",
            """
            functions: ['(1−sin t)²(1−λ sin t)', 'sin t (1−sin t)(2+λ−λ sin t)',
                        'cos t (1−cos t)(2+μ−μ cos t)', '(1−cos t)²(1−μ cos t)'],
            beta: 'pi/2', parameters: {'λ': 0.5, 'μ': 0.5}, ranges: {'λ': [-1, 1], 'μ': [-1, 1]}"""),
    BLENDED_TRIGONOMETRIC(
            "Blended trigonometric, α β",
            "Geometric modeling and applications of generalized blended trigonometric Bézier curves with shape parameters (2020), doi:10.1186/s13662-020-03001-4",
            """
            functions: ['(1−t)(1−sin(πt/2))(1−α sin(πt/2))',
                        '(1−t)(1−(1−cos(πt/2))(1−β cos(πt/2))) + (2t−1)(1−sin(πt/2))(1−α sin(πt/2))',
                        't(1−(1−sin(πt/2))(1−α sin(πt/2))) + (1−2t)(1−cos(πt/2))(1−β cos(πt/2))',
                        't(1−cos(πt/2))(1−β cos(πt/2))'],
            parameters: {'α': 0.5, 'β': 0.5}, ranges: {'α': [-1, 1], 'β': [-1, 1]}"""),
    CYCLOIDAL("Algebraic-trigonometric curve, β", "Róth (2016), Example 2.4", """
            functions: ['(β−x−sin(β−x))/(β−sin β)',
                        '(x+sin x+sin(β−x)−sin β+(β−x)cos β−β cos(β−x)) sin β/((β−sin β)(2sin β−β−β cos β))',
                        '(β−x+sin(β−x)+sin x−sin β+x cos β−β cos x) sin β/((β−sin β)(2sin β−β−β cos β))',
                        '(x−sin x)/(β−sin β)'],
            beta: 2""");

    private final String title;
    private final String source;
    private final String settings;

    PublishedBasis(String title, String source, String settings) {
        this.title = title;
        this.source = source;
        this.settings = settings;
    }

    /**
     * The one that commands know by a name, such as {@code q-bezier}; none for JSON, or for the name of a family, which a
     * plugin may have taken.
     *
     * @throws InputException if the name is neither
     */
    public static Optional<PublishedBasis> named(String typed) {
        String name = typed.strip();
        List<String> families =
                Registry.recordsOf(Basis.class).stream().map(Settings::nameOf).toList();
        if (name.startsWith("{") || families.stream().anyMatch(name::equalsIgnoreCase)) {
            return Optional.empty();
        }
        List<String> known = Stream.concat(
                        families.stream(), Arrays.stream(values()).map(Settings::nameOf))
                .toList();
        return Optional.of(Arrays.stream(values())
                .filter(basis -> Settings.nameOf(basis).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> InputException.unknown("basis.family: unknown value", name, known)));
    }

    public String title() {
        return title;
    }

    public String source() {
        return source;
    }

    /** The value of a method's {@code basis}. */
    public String json() {
        return "{family: 'formula', " + settings + "}";
    }

    public Formula formula() {
        return (Formula) Settings.read(Basis.class, json());
    }
}
