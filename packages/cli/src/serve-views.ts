import { runServed } from "@pipewright/ts-transformer/frameworks/served";

runServed();
