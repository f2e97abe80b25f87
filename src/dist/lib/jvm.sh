# How both POSIX launchers set up the JVM. They source this file with the command line in "$@", and it sets $tuning.
# Its functions use their $java, $jar and $shared, which is the class-data archive.

# The JVM decodes file names by the locale, and in the C locale, or one that is not installed, it knows only ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX | *.[Uu][Tt][Ff]*8) export LC_ALL=C.UTF-8 ;;
esac

# Prints the size of what a command reads. A pipe may hold anything, and a zipped treebank is a sixth of its size.
input_kilobytes() (
  total=0
  previous=
  for argument; do
    shift
    case $previous:$argument in
      -o:* | --output:*) ;;
      *:-) total=1000000 ;;
      *) if [ -p "$argument" ]; then total=1000000; elif [ -e "$argument" ]; then set -- "$@" "$argument"; fi ;;
    esac
    previous=$argument
  done
  { [ $# -eq 0 ] || du -skL -- "$@" 2>/dev/null; } | {
    while read -r size name; do
      case $size:$name in *[!0-9]*:*) ;; *.gz) total=$((total + 6 * size)) ;; *) total=$((total + size)) ;; esac
    done
    echo "$total"
  }
)

case ${1:-} in
  evalb | evalb_spmrl) collector='-XX:+UseSerialGC -Xmn48m' ;;
  # It keeps its whole corpus, so nothing is copied twice, and a small heap is mostly left to the old generation.
  check) collector='-XX:+UseParallelGC -XX:InitialRAMPercentage=4 -XX:NewRatio=9 -XX:MaxTenuringThreshold=0' ;;
  # What outlives one collection is mostly kept to the end, so it is not copied again and again. A young generation
  # that grows would cost more in fresh pages than it saves.
  *) collector='-XX:+UseParallelGC -XX:InitialRAMPercentage=4 -XX:MaxNewSize=128m -XX:MaxTenuringThreshold=1' ;;
esac

# The optimizing compiler repays its own time only on large inputs and in parsing, and sooner if it inlines less.
tuning='-XX:FreqInlineSize=70 -XX:InlineSmallCode=700 -XX:MaxInlineLevel=8'
case " $* " in
  " parse "* | " adjudicate"*" --grammar"*) ;;
  *)
    if [ "$(input_kilobytes "$@")" -gt 60000 ]; then
      # A loop over a word or a phrase is too short to be worth reshaping.
      tuning="$tuning -XX:LoopUnrollLimit=0 -XX:-UseLoopPredicate"
    else
      # The quick compiler alone gathers no profile, so it need not wait long for one.
      tuning='-XX:TieredStopAtLevel=1 -XX:Tier0InvokeNotifyFreqLog=5 -XX:Tier3InvocationThreshold=60'
      tuning="$tuning -XX:Tier3MinInvocationThreshold=20 -XX:Tier3CompileThreshold=600 -XX:Tier3BackEdgeThreshold=4000"
    fi
    ;;
esac

# The JVM refuses two collectors.
case ${TREEAUDIT_JAVA_OPTS:-} in *+Use*GC*) ;; *) tuning="$tuning $collector" ;; esac

# Huge pages spare most of the page faults of a new heap. Only Linux knows the option.
pages=/sys/kernel/mm/transparent_hugepage/enabled
if [ -r $pages ] && read -r modes <$pages; then
  case $modes in *'[madvise]'*) tuning="$tuning -XX:+UseTransparentHugePages" ;; esac
fi

if [ -t 2 ]; then tuning="$tuning -Dtreeaudit.terminal=true"; fi

# The JVM's own log would go to standard output.
tuning="-Xlog:disable -XX:-UsePerfData $tuning ${TREEAUDIT_JAVA_OPTS:-}"

# archive_classes LIST FILE stores the listed classes ready to run. If that fails the file is empty, and starts are only slower.
archive_classes() {
  "$java" -Xshare:dump -XX:SharedClassListFile="$1" -XX:SharedArchiveFile="$2.$$" -cp "$jar" </dev/null >/dev/null 2>&1 ||
    { rm -f "$2.$$" && touch "$2.$$"; } 2>/dev/null
  mv -f "$2.$$" "$2" 2>/dev/null
}

# Becomes the JVM. The options are split into words but not globbed.
launch() {
  [ -s "$shared" ] || shared=
  set -f
  exec "$java" -Xshare:auto ${shared:+"-XX:SharedArchiveFile=$shared"} $tuning -cp "$jar" org.treeaudit.cli.Main "$@"
}
