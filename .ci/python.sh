# shellcheck shell=bash
# The Python package, from a wheel and from a git URL; and through it, the comparison with Perl.
. .ci/common.sh

make_repository
cd "$work"
export CARGO_TARGET_DIR=$cache/cargo
python3 -m venv from-wheel
python3 -m venv from-git
quietly from-git/bin/pip install "git+file://$work/repository#subdirectory=bindings/python"
quietly from-git/bin/pip wheel --wheel-dir wheels repository/bindings/python
quietly from-wheel/bin/pip install --no-index wheels/fileuri-*.whl
for environment in from-wheel from-git; do
    converts "$environment/bin/python" -c "$(snippet python)"
done
from-wheel/bin/python -B -m unittest discover -s "$root/bindings/python/tests"
from-wheel/bin/python "$root/tests/peers/compare.py"
