# Any other scheme. The format is in docs/rules.md.
rules: generic
wrappers: TOP ROOT S1 VROOT
punctuation: , : `` '' . PUNCT PUNC PU PONCT $, $. $( $[ $*LRB* $LRB
empty-tags: -NONE-
not-words: ID CODE METADATA
id: ID
head-marks: Head HD
tag-suffixes: function
