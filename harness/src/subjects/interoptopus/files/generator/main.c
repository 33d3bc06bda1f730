/* usage: interoptopus-generate LIBRARY c|python|csharp
 * Runs one of Interoptopus's backends, which the library holds together with its inventory. */
#include <dlfcn.h>
#include <stdio.h>

int main(int count, char **arguments) {
    void *library = count == 3 ? dlopen(arguments[1], RTLD_NOW) : NULL;
    int (*generate)(const char *) = library ? (int (*)(const char *))dlsym(library, "bindcheck_generate") : NULL;
    /* Its name in a plain reproducer. */
    if (library && !generate) generate = (int (*)(const char *))dlsym(library, "repro_generate");
    if (generate) return generate(arguments[2]);
    fprintf(stderr, "%s\n", count == 3 ? dlerror() : "usage: interoptopus-generate LIBRARY c|python|csharp");
    return 126;
}
