# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# tools/qemu/apt on a host whose apt knows no Debian mirror. The mirrors are directories.

gpg() { command gpg --homedir "$tmp/gnupg" --batch --quiet --passphrase '' "$@"; }

# make_mirror DIR SUITE PACKAGE
make_mirror() {
	local dists=$tmp/$1/dists/$2 list=main/binary-arm64/Packages

	mkdir -p "$dists/${list%/*}"
	printf 'Package: %s\nVersion: 1\nArchitecture: arm64\n' "$3" >"$dists/$list"
	gpg --clearsign -u right >"$dists/InRelease" <<-END
		Codename: $2
		Date: Sat, 10 Jun 2023 00:00:00 UTC
		Components: main
		Architectures: arm64
		SHA256:
		 $(sha256sum <"$dists/$list" | cut -d' ' -f1) $(stat -c %s "$dists/$list") $list
	END
}

mkdir -m 700 "$tmp/gnupg"
for key in right wrong; do
	gpg --quick-generate-key $key ed25519 sign never
	gpg --export $key >"$tmp/$key.gpg"
done
make_mirror one "$guest_suite" one
make_mirror one-security "$guest_suite-security" one-fix
make_mirror two "$guest_suite" two
gpgconf --homedir "$tmp/gnupg" --kill gpg-agent

foreign_host() {
	mkdir empty
	printf 'Dir::%s "%s";\n' Etc::SourceList /dev/null Etc::SourceParts "$PWD/empty" \
		State::lists "$PWD/empty" >apt.conf
	export APT_CONFIG=$PWD/apt.conf STNLCD_CACHE=$PWD/cache DEBIAN_KEYRING=$tmp/right.gpg
	unset DEBIAN_MIRROR DEBIAN_SECURITY_MIRROR
}

names() { "$qemu_dir/apt" "$guest_suite" arm64 cache pkgnames | sort | paste -sd' '; }

# This apt-get knows no source, and fetches nothing.
default_mirror() {
	foreign_host
	mkdir bin
	ln -s /bin/true bin/apt-get
	PATH=$PWD/bin:$PATH "$qemu_dir/apt" "$guest_suite" arm64 get
	diff <(cut -d' ' -f3- cache/apt/*/sources.list) - <<-END
		http://deb.debian.org/debian $guest_suite main
		http://deb.debian.org/debian-security $guest_suite-security main
	END
}

chosen_mirror() {
	foreign_host
	DEBIAN_MIRROR=file:$tmp/one/ says 0 ' one one-fix$' names
	DEBIAN_MIRROR=file:$tmp/one/ says 0 '^one one-fix$' names
	export DEBIAN_MIRROR=file:$tmp/two
	says 1 'cannot use .*two-security.*DEBIAN_SECURITY_MIRROR' names
	DEBIAN_SECURITY_MIRROR=file:$tmp/one-security says 0 ' one-fix two$' names
	DEBIAN_MIRROR='[trusted=yes] file:/' says 1 'is not an address' names
	# The host's own lists
	rmdir empty
}

signatures() {
	foreign_host
	export DEBIAN_MIRROR=file:$tmp/one
	DEBIAN_KEYRING=$tmp/wrong.gpg says 1 'not signed.*keys in .*wrong.gpg' names
	DEBIAN_KEYRING='' says 1 'not signed.*keys in .*debian-archive-keyring' names
	DEBIAN_KEYRING=none.gpg says 1 'keyring none.gpg is not' names
	says 0 ' one one-fix$' names
	DEBIAN_KEYRING=$tmp/wrong.gpg says 1 'keys in .*wrong.gpg' names
}

test_that "Debian's own mirror is the default" default_mirror
test_that "variables name another, at once" chosen_mirror
test_that "a mirror with the wrong signature is refused" signatures
