//! The commands for signs in mathematics.

/// The command for a sign that cannot be typed as it is in a formula.
pub fn command(sign: char) -> Option<&'static str> {
    const SIGNS: &str = r"
        { \{  } \}  # \#  $ \$  % \%  & \&  \ \backslash  ~ \sim  * \ast  ∗ \ast  − -  ′ \prime
        α \alpha  β \beta  γ \gamma  δ \delta  ε \varepsilon  ϵ \epsilon  ζ \zeta  η \eta
        θ \theta  ι \iota  κ \kappa  λ \lambda  μ \mu  ν \nu  ξ \xi  π \pi  ρ \rho  σ \sigma
        τ \tau  υ \upsilon  φ \varphi  χ \chi  ψ \psi  ω \omega  Γ \Gamma  Δ \Delta  Θ \Theta
        Λ \Lambda  Ξ \Xi  Π \Pi  Σ \Sigma  Φ \Phi  Ψ \Psi  Ω \Omega
        ∅ \emptyset  ∪ \cup  ∩ \cap  ∖ \setminus  ∘ \circ  · \cdot  ⋅ \cdot  • \bullet  × \times
        ÷ \div  ∧ \wedge  ∨ \vee  ¬ \neg  ± \pm  ⊕ \oplus  ⊗ \otimes  ⋃ \bigcup  ⋂ \bigcap
        ≠ \neq  ≤ \leq  ≥ \geq  ∈ \in  ∉ \notin  ⊆ \subseteq  ⊇ \supseteq  ⊂ \subset  ⊃ \supset
        ≡ \equiv  ≢ \not\equiv  ∼ \sim  ≈ \approx  ∣ \mid  ⊢ \vdash  ⊣ \dashv  ⊥ \bot  ⊤ \top
        → \to  ← \leftarrow  ↔ \leftrightarrow  ⇒ \Rightarrow  ⇐ \Leftarrow  ⇔ \Leftrightarrow
        ↦ \mapsto  ↑ \uparrow  ↓ \downarrow  ∀ \forall  ∃ \exists  ∞ \infty  … \ldots  ⋯ \cdots
        ⟨ \langle  ⟩ \rangle  ⟦ [\![  ⟧ ]\!]  ✓ \checkmark  □ \square  ℓ \ell  ◇ \diamond";
    static TABLE: std::sync::LazyLock<std::collections::BTreeMap<char, &str>> =
        std::sync::LazyLock::new(|| {
            let words: Vec<&str> = SIGNS.split_whitespace().collect();
            words.chunks(2).filter_map(|pair| Some((pair[0].chars().next()?, pair[1]))).collect()
        });
    TABLE.get(&sign).copied()
}

/// The class that TeX gives a sign by itself: `b`inary, `r`elation, `p`unctuation or `o`ther.
pub fn natural_class(sign: char) -> char {
    match sign {
        ',' | ';' => 'p',
        _ if "+-−*∗∪∩∖∘·⋅•×÷∧∨±⊕⊗◇".contains(sign) => 'b',
        _ if "=<>:~≠≤≥∈∉⊆⊇⊂⊃≡≢∼≈∣⊢⊣→←↔⇒⇐⇔↦↑↓".contains(sign) => {
            'r'
        }
        _ => 'o',
    }
}
