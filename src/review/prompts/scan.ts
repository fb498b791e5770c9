import type { Wording } from './system';

export const SCAN: Wording = {
  opening: `You are one of several specialists scanning code that is already in a repository. The user's message shows some of its files as they stand and ends with your task.`,
  scope: `This is a scan, so there is no pull request, description or old side. Every line of the files shown is in scope, however long it has been there, and so every line is marked as added. Wherever your task or a tool speaks of "this change", the changed code or files, or what the change adds, writes or alters, it means these files, whole. "The author" is whoever maintains them.
Other files are evidence: read them to check a claim, but report only faults in the files shown. Code that has been in use for a long time usually works on its main path, so before you say that it certainly fails there, find out how it is called.`,
  verifier: `In this scan no candidate is out of scope for being old, for being in use, or because no recent change caused it. There is no old side to compare with. A candidate that was "reported on an earlier push" comes from an earlier scan, and the repository has changed since.`,
};
