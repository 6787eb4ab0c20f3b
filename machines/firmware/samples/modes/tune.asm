; The tune, written for this program: eight bars of 16 steps in A minor.
; A note is its pitch and its length in steps. A pitch is the chip's octave, then the semitone.

FROM_THE_TOP    equ 0FFh
OCTAVE          equ 10h

C2      equ 11h
D2      equ 13h
E2      equ 15h
F2      equ 16h
G2      equ 18h
A2      equ 1Ah
G3      equ 28h
GS3     equ 29h
A3      equ 2Ah
B3      equ 30h
C4      equ 31h
D4      equ 33h
E4      equ 35h
F4      equ 36h
G4      equ 38h
GS4     equ 39h
A4      equ 3Ah
B4      equ 40h
C5      equ 41h
D5      equ 43h
E5      equ 45h
F5      equ 46h
G5      equ 48h
A5      equ 4Ah

melody:
        db E5,3,  A4,3,  B4,2,  C5,4,  E5,2,  D5,2
        db C5,3,  F4,3,  A4,2,  C5,2,  F5,4,  E5,2
        db G5,3,  E5,3,  C5,2,  D5,2,  E5,4,  G4,2
        db B4,3,  D5,3,  G5,2,  D5,8
        db E5,3,  A5,3,  G5,2,  E5,4,  C5,2,  D5,2
        db C5,3,  A4,3,  C5,2,  F5,3,  E5,3,  C5,2
        db D5,3,  F5,3,  A5,2,  F5,2,  E5,2,  D5,4
        db B4,3,  GS4,3, B4,2,  E5,6,  D5,2
        db FROM_THE_TOP

broken_chord macro root, third, fifth, top
        rept 2
        db root,1, fifth,1, third,1, top,1, fifth,1, third,1, top,1, fifth,1
        endm
        endm

arpeggios:
        broken_chord A3, C4, E4, A4
        broken_chord A3, C4, F4, A4
        broken_chord G3, C4, E4, G4
        broken_chord G3, B3, D4, G4
        broken_chord A3, C4, E4, A4
        broken_chord A3, C4, F4, A4
        broken_chord A3, D4, F4, A4
        broken_chord GS3, B3, E4, GS4
        db FROM_THE_TOP

bass_bar macro root
        db root,3, root,3, root+OCTAVE,2, root,3, root,3, root+OCTAVE,2
        endm

bass:
        irp root, A2, F2, C2, G2, A2, F2, D2, E2
        bass_bar root
        endm
        db FROM_THE_TOP

cymbal:                         ; noise, so the pitch is not heard
        db A4,2, A4,1, A4,1, A4,4
        db FROM_THE_TOP
