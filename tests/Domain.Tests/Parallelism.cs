// Classes differ much in length, and with only as many running as there are cores a small machine ends on one.
[assembly: CollectionBehavior(MaxParallelThreads = 4)]
