# A long hunt on Kubernetes, with a pod for each shard. See docs/ci.md for the image and the volume.
apiVersion: batch/v1
kind: Job
metadata:
  name: bindcheck-hunt
spec:
  completionMode: Indexed
  completions: 3
  parallelism: 3
  backoffLimitPerIndex: 3
  podFailurePolicy:
    rules:
      # An evicted pod is started again, and resumes from its shard's cache.
      - action: Ignore
        onPodConditions:
          - type: DisruptionTarget
            status: "True"
      - action: FailJob
        onExitCodes:
          operator: In
          values: [2]
      # New findings are a result, and another try would give the same.
      - action: FailIndex
        onExitCodes:
          operator: In
          values: [1]
  template:
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 60
      containers:
        - name: bindcheck
          image: registry.example/bindcheck-toolchains:1
          command: [sh, -c]
          args:
            - |
              shard=$(( JOB_COMPLETION_INDEX + 1 ))
              export BINDCHECK_CACHE="/hunt/cache-$shard"
              exec bindcheck run --runner host --lang c,node,python --for 12h --seed "$SEED" \
                --jobs 2 --shard "$shard/$SHARDS" --out "/hunt/shard-$shard"
          env:
            # The same as `completions`.
            - { name: SHARDS, value: "3" }
            - { name: SEED, value: "1" }
          resources:
            requests: { cpu: "2", memory: 4Gi }
            limits: { memory: 8Gi }
          volumeMounts:
            - { name: hunt, mountPath: /hunt }
      volumes:
        - name: hunt
          persistentVolumeClaim:
            claimName: bindcheck-hunt
