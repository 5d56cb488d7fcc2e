#!/bin/sh
#SBATCH --array=1-20 --cpus-per-task=4 --mem=4G --time=12:00:00 --requeue
# Each task resumes its own file, so the script can be submitted again, whole or with --array=3,7 for
# the tasks that are left. That is why the number of shards is fixed here, and not taken from Slurm.
# When all have ended:
#   ldpcfit merge shard-*.json --out result.json
exec ldpcfit simulate code.alist --design design.json --snr "${SNR:-3.4,3.5}" --max-frames "${FRAMES:-100000}" \
  --threads "${SLURM_CPUS_PER_TASK:-1}" --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-20}" \
  --out "shard-$SLURM_ARRAY_TASK_ID.json"
