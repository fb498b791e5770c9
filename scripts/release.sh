#!/usr/bin/env bash
# Tags HEAD on origin with package.json's version, and moves the major tag to it. The Release workflow runs this.
set -euo pipefail

fail() {
  echo "$1" >&2
  exit 1
}

version=$(node -p 'JSON.parse(fs.readFileSync("package.json")).version')
[[ $version =~ ^([0-9]+)\.[0-9]+\.[0-9]+(-[0-9A-Za-z.-]+)?$ ]] ||
  fail "package.json has the version \"$version\", but it must have the form 1.2.3 or 1.2.3-rc.1."
tag=v$version major=v${BASH_REMATCH[1]} prerelease=${BASH_REMATCH[2]}

head=$(git rev-parse HEAD)
tags=$(git ls-remote --tags origin)
# An annotated tag is listed twice, with its commit last.
tagged=$(awk -v ref="refs/tags/$tag" '$2 == ref || $2 == ref "^{}" { id = $1 } END { print id }' <<<"$tags")
[[ -z $tagged || $tagged == "$head" ]] ||
  fail "$tag is already released, from ${tagged:0:7}. Raise the version in package.json and src/common/version.ts, and rebuild dist/."

refs=()
[[ -n $tagged ]] || refs+=("$head:refs/tags/$tag")

released=$(sed -nE "s|.*refs/tags/($major\.[0-9]+\.[0-9]+)$|\1|p" <<<"$tags")
newest=$(printf '%s\n' "$released" "$tag" | sort -t. -k2,2n -k3,3n | tail -n 1)
if [[ -z $prerelease && $newest == "$tag" ]]; then
  refs+=("+$head:refs/tags/$major")
  outcome="$major now points to it"
else
  outcome="$major stays on the newest full release"
fi

# Atomic, so that a refused tag leaves the other as it was.
[[ ${#refs[@]} == 0 ]] || git push --quiet --atomic origin "${refs[@]}"
echo "Released $tag from ${head:0:7}, and $outcome."
