# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# TAP for test scripts that run with "set -e".

tap_count=0

# check TITLE COMMAND...: one result, with the command's output if it fails. A function
# fails at its first failing command, which it would not as the condition of an "if".
check() {
	local output status

	set +e
	output=$(
		exec 2>&1
		set -eE
		trap 'echo "failed at ${BASH_SOURCE[0]##*/}:$LINENO" >&2' ERR
		"${@:2}"
	)
	status=$?
	set -e

	if [ $status = 0 ]; then
		echo "ok $((++tap_count)) $1"
	else
		printf '# %s\n' "${output//$'\n'/$'\n# '}"
		echo "not ok $((++tap_count)) $1"
	fi
}

# A filter that leaves out what went well.
failures() {
	grep -v '^ok ' || true
}
