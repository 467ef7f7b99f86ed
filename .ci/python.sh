# Puts the Python tools of requirements.txt on the PATH. To be sourced from the top folder.
[ -x target/python/bin/pip ] || python3 -m venv target/python
target/python/bin/pip install --quiet --disable-pip-version-check -r .ci/requirements.txt
export PATH="$PWD/target/python/bin:$PATH"
