# Shared by ./run, tests/run and .ci/run: installs missing Debian packages and builds.
# Everything that it prints goes to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# In "a|b", either will do and the first is installed.
program_packages=(
    g++ cmake ninja-build pkg-config pasmo
    "libboost-program-options1.81-dev|libboost-program-options1.74-dev|libboost-program-options-dev"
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

install_packages() {
    if ! command -v apt-get >/dev/null; then
        echo "This is not a Debian system, so nothing is installed. The build needs: ${*%%|*}"
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        is_installed "$package" || missing+=("${package%%|*}")
    done
    ((${#missing[@]})) || return 0

    echo "Installing: ${missing[*]}"
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo here. As root, run: apt-get install ${missing[*]}"
            exit 2
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get -qq update
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get -qq install --no-install-recommends "${missing[@]}" </dev/null
} >&2

# configure FOLDER [CMAKE OPTION...]
configure() {
    local folder=$root/$1 output fresh=()
    shift
    if [[ ! -f $folder/CMakeCache.txt ]]; then
        fresh=(-G Ninja -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=32)
    elif (($# == 0)) && [[ -f $folder/build.ninja || -f $folder/Makefile ]]; then
        return
    fi
    output=$(cmake -S "$root" -B "$folder" "${fresh[@]}" "$@" 2>&1) || { echo "$output"; exit 2; }
} >&2

# build FOLDER [TARGET...]
build() {
    local folder=$root/$1
    shift
    cmake --build "$folder" --parallel "$(nproc)" --target "${@:-all}" </dev/null |
        { grep --line-buffered -v '^ninja: no work to do' || true; }
} >&2
