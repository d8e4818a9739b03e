# shellcheck shell=bash
# The Python package, from a git URL and from a wheel that was built from the source distribution.
. .ci/common.sh

make_repository
cd "$work"
export CARGO_TARGET_DIR=$cache/cargo
python3 -m venv from-wheel
python3 -m venv from-git
quietly from-git/bin/pip install "git+file://$work/repository#subdirectory=bindings/python"
quietly "$python_tools/python" -m build --sdist --outdir sources repository/bindings/python
quietly from-git/bin/pip wheel --wheel-dir wheels sources/fileuri-*.tar.gz
quietly from-wheel/bin/pip install --no-index wheels/fileuri-*-abi3-*.whl
for environment in from-wheel from-git; do
    converts "$environment/bin/python" -c 'import fileuri; print(fileuri.from_path("/tmp/a b.txt"))'
done
from-wheel/bin/python -m unittest discover -s "$root/bindings/python/tests"

mypy() { "$python_tools/mypy" --strict --python-executable from-wheel/bin/python -c "import fileuri; $1"; }
quietly mypy 'path: bytes = fileuri.Converter(style="windows", local_host=["a"]).to_path(b"a")'
refuses stlye mypy 'fileuri.Converter(stlye="windows")'
refuses window mypy 'fileuri.Converter(style="window")'
# The stubs describe the native module.
PYTHONPATH=$(from-wheel/bin/python -c 'import site; print(site.getsitepackages()[0])') \
    "$python_tools/stubtest" --ignore-disjoint-bases fileuri._core
