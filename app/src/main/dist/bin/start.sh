# Starts $home/vdash.jar with the caller's arguments. The launchers source this file.

java=java
if [ -n "${JAVA_HOME:-}" ]; then java=$JAVA_HOME/bin/java; fi
command -v "$java" >/dev/null || { echo "vdash: error: Java 17 or later is needed" >&2; exit 2; }

# Java decodes arguments and file names by the locale, and under C it loses all but ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

terminal=false
if [ -t 2 ]; then terminal=true; fi

if [ "${1:-}" = show ] && [ -t 1 ] && [ -z "${COLUMNS:-}" ]; then
  size=$(stty size </dev/tty 2>/dev/null) || size=
  export COLUMNS="${size#* }"
fi

# JAVA_OPTS holds several words.
# shellcheck disable=SC2086
exec "$java" -Dvdash.terminal=$terminal ${JAVA_OPTS:-} -jar "$home/vdash.jar" "$@"
