# The Penn historical corpora and their kin (.psd). The format is in docs/rules.md.
rules: historical
detect: IP-MAT IP-SUB IP-INF IP-IMP IP-SMC IP-PPL CP-REL CP-THT CP-ADV CP-QUE NP-OB1 NP-OB2
detect-share: 0.04
wrappers: TOP ROOT S1 VROOT
punctuation: . , " ' ` ; : - PUNC PON PONFP
empty-tags: -NONE-
empty-words: 0 \*(-\w+)* \*[A-Za-z]+\*([-=]\w+)*
never-empty: NUM* FW
not-words: ID CODE METADATA LB
id: ID
lemma-mark: -
split-mark: $
escapes: - <dash/> </dash> <dash>
escapes: / <slash/> <slash>
escapes: ( <paren>
escapes: ) </paren> <$$paren>
# N-D is a dative noun.
tag-suffixes: pos
