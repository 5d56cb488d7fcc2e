#!/bin/sh
set -eu
cd -- "$(dirname -- "$0")"
python3 - <<'PYTHON'
import numpy as np, scipy.io
h = np.array([[1 + 2j, -0.5, 3j], [4, 5 - 1j, 0.25]])
np.save("numpy-c128.npy", h)
np.save("numpy-c64-fortran.npy", np.asfortranarray(h.astype("c8")))
np.save("numpy-big-endian.npy", h.astype(">c16"))
np.save("real-f32.npy", h.real.astype("f4"))
np.save("cube.npy", np.ones((2, 2, 2)))
np.savetxt("numpy.txt", h)
np.savetxt("numpy.csv", h, delimiter=",", header="a,b,c")
scipy.io.savemat("scipy.mat", {"H": h, "snr": 3.0, "note": "text"})
scipy.io.savemat("scipy-compressed.mat", {"H": h.astype("c8")}, do_compression=True)
scipy.io.savemat("two.mat", {"H": h, "G": h.real})
PYTHON
octave -q --eval '
H = [1+2i, -0.5, 3i; 4, 5-1i, 0.25]; info.a = 1;
save("-v6", "octave-v6.mat", "H"); save("-v7", "octave-v7.mat", "info", "H"); csvwrite("octave.csv", H);
save_header_format_string("# Created by Octave"); save("-text", "octave-text.mat", "H");'
python3 - <<'PYTHON'
import h5py, hdf5plugin, numpy as np
H = np.array([[1+2j, -0.5, 3j], [4, 5-1j, 0.25]])
for name, filters in {'lz4': hdf5plugin.LZ4(), 'lzf-checksum': dict(compression='lzf', fletcher32=True)}.items():
    with h5py.File(f'h5py-{name}.h5', 'w') as file:
        file.create_dataset('H', data=H, chunks=(2, 2), **filters)
PYTHON
