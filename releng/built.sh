# Shared by ./respite and ./test, which set $root. A built product is kept in .built/<checksum of its sources>.

sources_checksum() {
    (
        cd "$root"
        # Leaves out unit tests, and whatever the build itself writes.
        find pom.xml LICENSE README.md .mvn bundles docs features releng target-platform \
            \( -name target -o -name src-gen -o -name test -o -name OSGI-INF \
            -o -name '.polyglot*' -o -name .tycho-consumer-pom.xml -o -name pom.tycho \
            -o -name .project -o -name .classpath -o -name .settings \
            -o -path '*.model/plugin.*' -o -path '*.model/icons' -o -path '*.rcp/manual' \) -prune \
            -o -type f -exec cksum {} + | LC_ALL=C sort | cksum | cut -d ' ' -f 1
    )
}

# Copies this machine's product out of Maven's folders, which the next build wipes, to $1.
keep_product() {
    case $(uname) in
        Darwin) system=macosx/cocoa/$(uname -m | sed s/arm64/aarch64/) ;;
        *) system=linux ;;
    esac
    script=$(find "$root/releng/org.respite.product/target/products/org.respite.product/$system" \
        -type f -name respite | head -n 1)
    [ ! -d "$1" ] || return 0
    mkdir -p "$root/.built"
    # Recent builds stay, since a workbench may still be running from one.
    find "$root/.built" -mindepth 1 -maxdepth 1 -type d -mtime +1 -exec rm -rf {} +
    cp -R "$(dirname "$script")" "$1.$$"
    mv "$1.$$" "$1"
}

# Holds the build lock until the calling shell, or subshell, ends.
lock_build() {
    mkdir -p "$root/.built"
    exec 9>"$root/.built/lock"
    if command -v flock >/dev/null; then
        flock 9
    fi
}
