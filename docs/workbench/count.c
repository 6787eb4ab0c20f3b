#define SCREEN ((volatile char *)0x7000)

unsigned int total;

static void show(unsigned int value)
{
    for (char digit = 0; digit < 4; digit++) {
        char nibble = value & 15;
        SCREEN[31 - digit] = nibble < 10 ? '0' + nibble : nibble - 9;
        value >>= 4;
    }
}

void main(void)
{
    total = 0;
    for (;;) {
        total += 1;
        show(total);
    }
}
