# Shared by ./run, tests/run and .ci/run: installs missing Debian packages and builds.
# Everything that it prints goes to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# All that the project needs. In "a|b" either will do, and the first that apt has is installed.
program_packages=(
    g++ cmake ninja-build pkg-config pasmo
    "libboost-program-options1.81-dev|libboost-program-options-dev|libboost-program-options1.74-dev"
    libspdlog-dev libtomlplusplus-dev libarchive-dev zlib1g-dev
    libpng-dev libsndfile1-dev libmd-dev nlohmann-json3-dev
    libsfml-dev libimgui-dev libfontconfig-dev libgl1-mesa-dri fonts-dejavu-core
    librtmidi-dev "libjack-jackd2-dev|libjack-dev"
)
test_packages=(
    libgtest-dev libgmock-dev libjsoncpp-dev libz80ex-dev ffmpeg git dpkg-dev file
    xvfb xdotool openbox x11-utils x11-xkb-utils fonts-droid-fallback
)

is_installed() {
    local package
    for package in ${1//|/ }; do
        [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) == installed* ]] && return 0
    done
    return 1
}

# Boost.Process needed a library of its own before 1.81.
if is_installed libboost1.74-dev; then
    program_packages+=(libboost-filesystem1.74-dev)
fi

first_available() {
    local package
    for package in ${1//|/ }; do
        [[ $(apt-cache show "$package" 2>/dev/null) ]] && break
    done
    echo "$package"
}

# Runs a command, and shows what it printed only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) || { echo "$output"; exit 2; }
}

install_packages() {
    if ! command -v apt-get >/dev/null; then
        echo "This is not a Debian system, so nothing is installed. The build needs: ${*%%|*}"
        return
    fi
    local package missing=() chosen=() as_root=()
    for package in "$@"; do
        is_installed "$package" || missing+=("$package")
    done
    ((${#missing[@]})) || return 0

    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo here. As root, run: apt-get install ${missing[*]%%|*}"
            exit 2
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]%%|*}"
    quietly "${as_root[@]}" apt-get update
    for package in "${missing[@]}"; do
        chosen+=("$(first_available "$package")")
    done
    quietly "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get --yes install --no-install-recommends "${chosen[@]}"
} >&2

# configure FOLDER [CMAKE OPTION...]
configure() {
    local folder=$root/$1 fresh=()
    shift
    if [[ ! -f $folder/CMakeCache.txt ]]; then
        echo "Configuring ${folder##*/}"
        fresh=(-G Ninja -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=32)
    elif (($# == 0)) && [[ -f $folder/build.ninja || -f $folder/Makefile ]]; then
        return
    fi
    quietly cmake -S "$root" -B "$folder" "${fresh[@]}" "$@"
} >&2

# Turns the build's list of steps into one line, which counts them on a terminal.
show_progress() {
    local line started=
    while IFS= read -r line; do
        [[ $line =~ ^\[([0-9]+)/([0-9]+)\]\ (Building|Linking|Generating) ]] || continue
        if [[ -t 2 ]]; then
            printf '\rBuilding: step %s of %s' "${BASH_REMATCH[@]:1:2}"
        elif [[ -z $started ]]; then
            printf 'Building, in %s steps' "${BASH_REMATCH[2]}"
        fi
        started=yes
    done
    [[ -z $started ]] || echo
}

# build FOLDER [TARGET...]
build() {
    local folder=$root/$1
    shift
    cmake --build "$folder" --parallel "$(nproc)" --target "${@:-all}" </dev/null 2>&1 |
        tee "$folder/build.log" | show_progress || { cat "$folder/build.log"; exit 2; }
} >&2
