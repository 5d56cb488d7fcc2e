"""Saves an OTFS matrix of five paths: otfs.py DELAYS DOPPLERS FILE. A .npy file holds it in full."""
import sys

import numpy as np
from scipy import sparse

delays, dopplers, file = int(sys.argv[1]), int(sys.argv[2]), sys.argv[3]
n = delays * dopplers
delay, doppler = np.divmod(np.arange(n), dopplers)
h = sparse.csr_matrix((n, n), dtype=complex)
for gain, l, k in [(0.6, 0, 0), (0.5j, 1, 2), (-0.4, 3, -1), (0.3 + 0.3j, 6, 3), (-0.2j, 10, -3)]:
    source = (delay - l) % delays * dopplers + (doppler - k) % dopplers
    wrapped = np.where(delay < l, (doppler - k) / dopplers, 0)
    phase = np.exp(2j * np.pi * (k * (delay - l) / n - wrapped))
    h += sparse.csr_matrix((gain * phase, (np.arange(n), source)), shape=(n, n))
if file.endswith(".npy"):
    np.save(file, h.toarray())
else:
    sparse.save_npz(file, h)
