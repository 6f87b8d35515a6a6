org.example.growth.BranchPlot
