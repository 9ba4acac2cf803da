packages:
  - packages/*
  - examples/*

linkWorkspacePackages: true
