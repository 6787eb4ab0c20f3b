10 REM Lander, a sample of SAM BASIC
20 MODE 4: CLS #: build_ship
30 DO: scenery: fly: verdict: LOOP
100 DEF PROC build_ship
110 PEN 15: CIRCLE 7,166,4: FILL PEN 13;7,166
120 PLOT 4,162: DRAW -3,-4: PLOT 10,162: DRAW 3,-4
130 GRAB ship$,0,171,16,14
140 END PROC
200 DEF PROC scenery
210 LOCAL i,height: CLS: PALETTE 0,0: PALETTE 0,1 LINE 90: PALETTE 0,16 LINE 55
220 FOR i=1 TO 30: PLOT PEN 7;RND(255),50+RND(105): NEXT i
230 LET pad=32*(1+RND(5)): PEN 6: PLOT 0,20
240 FOR i=16 TO 256 STEP 16
250 IF i>=pad AND i<=pad+32 THEN LET height=10: ELSE LET height=12+RND(22)
260 DRAW TO i-(i=256),height
270 NEXT i
280 FILL PEN 2;0,0: PEN 12: PLOT pad,10: DRAW 32,0: PEN 15
290 PRINT AT 0,0;"LANDER  O left  P right  Q burn"
300 END PROC
400 DEF PROC fly
410 LET x=120,y=150,across=0,down=0,fuel=60
420 SOUND 28,1;21,1;22,2
430 DO
440 PUT OVER 1;x,y,ship$: LET was x=x,was y=y,k$=INKEY$
450 LET burn=k$="q" AND fuel>0,fuel=fuel-burn
460 LET down=down+.1-.3*burn,across=across+.2*((k$="p")-(k$="o"))
470 LET x=FN within(x+across,0,238),y=FN within(y-down,14,150)
480 SOUND 0,136*burn: PRINT AT 1,0;"Fuel ";fuel;" ";TAB 16;"Fall ";INT (down*10);" "
490 PUT OVER 1;was x,was y,ship$
500 LOOP UNTIL POINT(x+1,y-14)>1 AND y<50 OR POINT(x+13,y-14)>1 AND y<50
510 PUT OVER 1;x,y,ship$: SOUND 0,0
520 END PROC
600 DEF PROC verdict
610 IF x<pad-1 OR x>pad+18
620 PRINT AT 6,8;"You missed the pad": BOOM
630 ELSE IF down>1.5
640 PRINT AT 6,12;"Too fast": POW
650 ELSE PRINT AT 6,9;"A fine landing": BEEP .1,12: BEEP .2,19
660 END IF
670 PRINT AT 8,6;"SPACE to fly again": DO: GET k$: LOOP UNTIL k$=" "
680 END PROC
700 DEF FN within(v,l,h)=v+(l-v)*(v<l)+(h-v)*(v>h)
