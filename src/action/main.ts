import * as core from "@actions/core";

export async function main(): Promise<void> {
  core.setFailed("This release has no Action.");
}
