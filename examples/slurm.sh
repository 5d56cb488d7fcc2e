#!/bin/sh
#SBATCH --array=1-20 --cpus-per-task=4 --time=12:00:00 --requeue
# A requeued task resumes its own file. When all have ended:
#   ldpcfit merge shard-*.json --out result.json
exec ldpcfit simulate code.alist --design design.json --snr "${SNR:-3.4,3.5}" --max-frames "${FRAMES:-100000}" \
  --threads "$SLURM_CPUS_PER_TASK" --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" \
  --out "shard-$SLURM_ARRAY_TASK_ID.json"
